export const wellCalls = {};
