// Stands in for images/module-url.ts, as Jest runs CommonJS, which has no `import.meta`.
export const MODULE_URL = __filename;
