import { useQuery } from '@tanstack/react-query';
import { queries } from '../services/queries.ts';

export const useModelSetup = () => useQuery(queries.modelSetup.get.queryOptions()).data;
