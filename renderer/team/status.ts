import { useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import { queries } from '../services/queries.ts';

const ASK_EVERY_MS = 1000;

/** Null for someone who works alone. */
export const useTeamStatus = () =>
  useQuery(
    queries.team.status.queryOptions({ refetchInterval: ({ state }) => (state.data ? ASK_EVERY_MS : false) }),
  ).data;

export const useTeamDialog = create<{ isOpen: boolean }>(() => ({ isOpen: false }));
export const showTeam = () => useTeamDialog.setState({ isOpen: true });
