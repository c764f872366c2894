// Imported on demand, as the node materials are, so that an application loads only the shaders of its renderer.
import {
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  MeshStandardMaterial,
  type IUniform,
  type Material,
} from 'three';
import { FRAGMENT, VERTEX } from './glsl-chunks';
import type { SurfaceMaterials, SurfaceTextures } from './surface-materials';

/** What each pass does where three.js would read a colour map. */
const PAINT = {
  imagery: 'diffuseColor.rgb *= imageryColor();\n$&',
  shadow: 'if (vTileSkirt > 0.0) discard;',
  shape: '',
};

export function createMaterials(textures: SurfaceTextures): SurfaceMaterials {
  const uniforms: Record<string, IUniform> = {};
  function bind(current: SurfaceTextures): void {
    for (const [name, value] of Object.entries<unknown>({ ...current }))
      (uniforms[`globe_${name}`] ??= { value }).value = value;
  }
  bind(textures);

  function forSurface(material: Material, pass: keyof typeof PAINT): Material {
    // The application's own hook, or that of an add-on such as CSM, still runs.
    const ownHook = material.onBeforeCompile.bind(material);
    const key = `globe ${pass} ${material.customProgramCacheKey()}`;
    material.customProgramCacheKey = () => key;
    // An override material cannot place these vertices.
    material.allowOverride = false;
    material.needsUpdate = true;
    material.onBeforeCompile = (shader, renderer) => {
      ownHook(shader, renderer);
      Object.assign(shader.uniforms, uniforms);
      shader.vertexShader = shader.vertexShader
        .replace('void main', `${VERTEX}\n$&`)
        .replace('#include <beginnormal_vertex>', '$&\nobjectNormal = tileNormal();')
        .replace('#include <begin_vertex>', '$&\ntransformed = tilePosition();');
      shader.fragmentShader = shader.fragmentShader
        .replace('void main', `${FRAGMENT}\n$&`)
        .replace('#include <map_fragment>', PAINT[pass]);
    };
    return material;
  }

  const standard = {
    lit: forSurface(new MeshStandardMaterial(), 'imagery'),
    unlit: forSurface(new MeshBasicMaterial({ toneMapped: false }), 'imagery'),
    depth: forSurface(new MeshDepthMaterial(), 'shadow'),
    distance: forSurface(new MeshDistanceMaterial(), 'shadow'),
  };
  const standIns = new Map<string, Material>();
  return {
    ...standard,
    bind,
    // Ambient occlusion, outlines and depth of field draw the scene's normals or depth with these two.
    standInFor(override) {
      if (!('isMeshNormalMaterial' in override || 'isMeshDepthMaterial' in override)) return undefined;
      const kind = `${override.type} ${(override as Partial<MeshDepthMaterial>).depthPacking}`;
      if (!standIns.has(kind)) standIns.set(kind, forSurface(override.clone(), 'shape'));
      return standIns.get(kind);
    },
    async loadFitter() {
      const { makePlainMaterial } = await import('./glsl-custom');
      return (make) => ({ material: forSurface(makePlainMaterial(make), 'imagery') });
    },
    dispose() {
      for (const material of [...Object.values(standard), ...standIns.values()]) material.dispose();
    },
  };
}
