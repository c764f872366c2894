/** A file of three.js as a data URL. Vite reads this query, and the package's build does the same. */
declare module 'three/addons/libs/*?url&inline' {
  const dataUrl: string;
  export default dataUrl;
}
