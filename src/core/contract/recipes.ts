export const recipeCalls = {};
