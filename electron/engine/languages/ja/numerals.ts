/** Words between the signs in one pair of brackets. */
export const SIGN_JOINERS = ['及び', 'および', '又は', 'または', 'と'];

/** Words between the two ends of a range. */
export const RANGE_WORDS = ['から', '乃至'];
