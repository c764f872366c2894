export { buffersIn } from '../workers/messages';
export { contentJob, type ContentInput } from './content-job';
export { checkImageSize, decodeBitmap } from './decode-bitmap';
export { payloadJob } from './payload-job';
