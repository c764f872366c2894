import type { Collider, ColliderFeed } from '@globe-tiles/three';
import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  WireframeGeometry,
} from 'three/webgpu';

/** Outlines the triangles that a feed has handed out. */
export class ColliderLines extends Group {
  constructor(feed: ColliderFeed) {
    super();
    // Clear of the ground that is drawn.
    this.position.y = 1.5;
    const material = new LineBasicMaterial({ color: 0x0a3a70 });
    const outlines = new Map<Collider, LineSegments>();
    feed.addEventListener('add', ({ collider }) => {
      const triangles = new BufferGeometry().setAttribute('position', new BufferAttribute(collider.positions, 3));
      triangles.setIndex(new BufferAttribute(collider.indices, 1));
      const outline = new LineSegments(new WireframeGeometry(triangles), material);
      outlines.set(collider, Object.assign(outline, { matrix: collider.matrix, matrixAutoUpdate: false }));
      this.add(outline);
    });
    feed.addEventListener('remove', ({ collider }) => {
      outlines.get(collider)?.removeFromParent().geometry.dispose();
      outlines.delete(collider);
    });
  }
}
