/** Where this code runs from: the package, or the server bundle that it was put in. */
export const MODULE_URL: string = import.meta.url;
