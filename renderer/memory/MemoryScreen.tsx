export const MemoryScreen = () => null;
