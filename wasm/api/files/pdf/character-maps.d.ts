/** PDF.js's packed character maps by name, in base64. The build writes them. */
declare const maps: Map<string, string>;
export default maps;
