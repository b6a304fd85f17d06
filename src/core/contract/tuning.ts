export const tuningCalls = {};
