export const depthCalls = {};
