import { Group, Matrix4, type Object3D } from 'three';

/** Holds objects that are in the scene but not drawn. However many they are, they cost a render nothing. */
export class ParkedGroup extends Group {
  /** Someone has gone through its objects since this was last cleared, and may have kept hold of them. */
  wasTraversed = false;
  private readonly lastMatrixWorld = new Matrix4();

  constructor() {
    super();
    this.visible = this.matrixAutoUpdate = false;
  }

  override traverse(callback: (object: Object3D) => unknown): void {
    this.wasTraversed = true;
    super.traverse(callback);
  }

  /** A scene forces an update on all below it in every render. This passes on only a real move. */
  override updateMatrixWorld(): void {
    const { parent, matrixWorld, lastMatrixWorld } = this;
    if (!parent || (lastMatrixWorld.equals(parent.matrixWorld) && lastMatrixWorld.equals(matrixWorld))) return;
    lastMatrixWorld.copy(parent.matrixWorld);
    super.updateMatrixWorld(true);
  }
}
