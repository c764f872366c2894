// The stage, with the example's town.
import * as town from '../../../examples/town/index';
import '../stage.js';

window.town = town;
