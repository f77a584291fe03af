export const LexiconScreen = () => null;
