// The stage, with the sky, the water and the add-ons of three.js that light a scene.
import * as effects from '@globe-tiles/three/tsl';
import { CSM } from 'three/addons/csm/CSM.js';
import { SunLight } from 'three/addons/lights/SunLight.js';
import { SunLightNode } from 'three/addons/lights/SunLightNode.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { GTAOPass } from 'three/addons/postprocessing/GTAOPass.js';
import { ao } from 'three/addons/tsl/display/GTAONode.js';
import * as GPU from 'three/webgpu';
import '../stage.js';

SunLight.registerNode(SunLightNode);
Object.assign(window, { effects, GPU, addons: { CSM, SunLight, EffectComposer, GTAOPass, ao } });
