export { TOUR_LENGTH, tourAt } from './tour';
export { createTown } from './town';
export { Walk } from './walk';
export { addWeather } from './weather';
