export const ExchangeDialogs = () => null;
