/** Opens a stage with a `layer` in it, and `rayAt` for picking. Its globe has no surface unless told, and `null` is none. */
export async function openLayer(lab, url, options, { globe, ...stageOptions } = {}) {
  const tab = await lab.openStage({
    ...stageOptions,
    globe: globe === null ? null : { terrain: null, imagery: null, ...globe },
  });
  await tab.page.evaluate(
    ([url, options]) => {
      (stage.globe ?? stage.scene).add((window.layer = new api.TilesetLayer(url, options)));
      window.rayAt = (x, y) => {
        const raycaster = new THREE.Raycaster();
        raycaster.setFromCamera(new THREE.Vector2(x, y), stage.camera);
        return raycaster;
      };
    },
    [url, options],
  );
  return tab;
}
