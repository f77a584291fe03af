export const DocumentFileDialogs = () => null;
