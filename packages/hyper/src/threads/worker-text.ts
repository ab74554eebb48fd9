export { default as text } from './worker?bundled';
