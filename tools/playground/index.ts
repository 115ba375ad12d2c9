export { serveSite, urlOf } from './serve.js';
export { writeSite } from './write.js';
