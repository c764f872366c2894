export { readImageHeader } from '../imagery/image-header';
export { watched } from '../scheduling/watchdog';
