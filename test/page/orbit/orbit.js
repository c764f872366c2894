// The stage, with the controls that existing scenes get through drei.
import { MapControls, OrbitControls } from 'three-stdlib';
import '../stage.js';

window.stdlib = { MapControls, OrbitControls };
