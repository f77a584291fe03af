export const decisionReasons = `
ALTER TABLE pairs ADD COLUMN reason TEXT;

-- The confidence starts from other weights now, so it learns from the decisions again.
UPDATE mining SET weights = NULL, ranked_action = 0, ranked_state = '';
`;
