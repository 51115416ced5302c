% Project scheduling with modes, budgets and maximum lags, for the data that `pincer convert` writes
% of a project that has any of them:
%
%   ./pincer convert project.mm project.dzn
%   ./pincer convert project.sch project.dzn --drop-names
%   minizinc models/mrcpsp-max.mzn project.dzn
%
% It is a third opinion, so it states the definition and takes nothing from Pincer's engines.

int: n_res;
int: n_budgets;
int: n_tasks;
int: n_modes;
int: n_links;
int: n_maxima;
set of int: Resources = 1..n_res;
set of int: Budgets = 1..n_budgets;
set of int: Tasks = 1..n_tasks;
set of int: Modes = 1..n_modes;  % of all tasks together

array[Resources] of int: rc;         % capacities
array[Budgets] of int: budget;       % amounts for the whole project
array[Tasks] of 0..1: pinned;        % 1 if the task starts at time 0
array[Modes] of Tasks: task;         % whose mode it is
array[Modes] of int: d;              % durations
array[Resources, Modes] of int: rr;  % demands
array[Budgets, Modes] of int: use;   % uses

% A row is a predecessor and its end, a successor and its end, and a lag.
% An end is 0 for the start and 1 for the finish.
array[1..n_links, 1..5] of int: link;      % the least lags
array[1..n_maxima, 1..5] of int: maximum;  % the greatest

array[Tasks] of set of Modes: modes = [{m | m in Modes where task[m] = i} | i in Tasks];

% A step in which no task runs and no lag holds anything back can be cut out of a schedule.
int: horizon = sum(i in Tasks)(max(m in modes[i])(d[m]))
  + sum(l in 1..n_links)(abs(link[l, 5])) + sum(l in 1..n_maxima)(abs(maximum[l, 5]));

array[Tasks] of var Modes: chosen;
array[Tasks] of var 0..horizon: start;
array[Tasks] of var 0..horizon: finish = [start[i] + d[chosen[i]] | i in Tasks];
var 0..horizon: makespan = max([0] ++ finish);

constraint forall(i in Tasks)(chosen[i] in modes[i]);

constraint forall(b in Budgets)(sum(i in Tasks)(use[b, chosen[i]]) <= budget[b]);

constraint forall(i in Tasks where pinned[i] = 1)(start[i] = 0);

function var int: time(int: i, int: side) = if side = 0 then start[i] else finish[i] endif;

function var int: distance(array[int, int] of int: rows, int: l) =
  time(rows[l, 3], rows[l, 4]) - time(rows[l, 1], rows[l, 2]);

constraint forall(l in 1..n_links)(distance(link, l) >= link[l, 5]);

constraint forall(l in 1..n_maxima)(distance(maximum, l) <= maximum[l, 5]);

% Use rises only when a task starts, so it is enough to test those moments.
% A task of zero duration holds nothing.
constraint forall(r in Resources, j in Tasks)(
  sum(i in Tasks)(
    rr[r, chosen[i]] * bool2int(start[i] <= start[j] /\ start[j] < finish[i])
  ) <= rc[r]
);

solve :: seq_search([
  int_search(chosen, input_order, indomain_min),
  int_search(start, smallest, indomain_min)
]) minimize makespan;

% Each task's modes count from 1, as in Pincer's results.
output [
  "makespan = \(makespan);\nstart = \(start);\n",
  "mode = \([sum(m in modes[i])(bool2int(m <= fix(chosen[i]))) | i in Tasks]);\n"
];
