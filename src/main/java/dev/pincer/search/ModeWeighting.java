package dev.pincer.search;

/**
 * A resource that a project with modes implies, and prices that tie it to the budgets. Activities
 * that run at once never weigh more than the capacity together, in whichever modes they run. So in
 * every schedule the sum of weight times duration plus priced use is at most the capacity times the
 * makespan plus the priced budgets. The arrays are shared: never write to them.
 *
 * @param weights by activity and the position of its mode; 0 where the duration is 0
 * @param prices by the network's budget, in the scale of weight times duration; none is negative
 */
public record ModeWeighting(int[][] weights, int capacity, long[] prices) {}
