/** The licence notices, which the build writes before it bundles the page. */
declare const notices: string;
export default notices;
