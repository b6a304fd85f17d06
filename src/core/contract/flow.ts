export const flowCalls = {};
