export const AlignScreen = () => null;
