export { buffersIn } from '../workers/messages';
export { contentJob } from './content-job';
export { checkImageSize, decodeBitmap } from './decode-bitmap';
