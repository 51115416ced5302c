package dev.pincer.io.msproject.handback;

import java.util.List;

/** The children of elements in the order of the schema, as far as it takes to place new ones. */
final class SchemaOrder {
  static final List<String> PROJECT =
      names(
          """
          SaveVersion BuildNumber UID Name GUID Title Subject Category Company Manager Author
          CreationDate Revision LastSaved ScheduleFromStart StartDate FinishDate FYStartDate
          CriticalSlackLimit CurrencyDigits CurrencySymbol CurrencyCode CurrencySymbolPosition
          CalendarUID DefaultStartTime DefaultFinishTime MinutesPerDay MinutesPerWeek DaysPerMonth
          DefaultTaskType DefaultFixedCostAccrual DefaultStandardRate DefaultOvertimeRate
          DurationFormat WorkFormat EditableActualCosts HonorConstraints EarnedValueMethod
          InsertedProjectsLikeSummary MultipleCriticalPaths NewTasksEffortDriven NewTasksEstimated
          SplitsInProgressTasks SpreadActualCost SpreadPercentComplete TaskUpdatesResource
          FiscalYearStart WeekStartDay MoveCompletedEndsBack MoveRemainingStartsBack
          MoveRemainingStartsForward MoveCompletedEndsForward BaselineForEarnedValue
          AutoAddNewResourcesAndTasks StatusDate CurrentDate ExtendedAttributes Calendars Tasks
          Resources Assignments
          """);

  static final List<String> TASK =
      names(
          """
          UID GUID ID Name Active Manual Type IsNull CreateDate Contact WBS WBSLevel OutlineNumber
          OutlineLevel Priority StartText FinishText DurationText Start Finish Duration ManualStart
          ManualFinish ManualDuration DurationFormat FreeformDurationFormat Work Stop Resume
          ResumeValid EffortDriven Recurring OverAllocated Estimated Milestone Summary
          DisplayAsSummary Critical IsSubproject IsSubprojectReadOnly SubprojectName ExternalTask
          ExternalTaskProject EarlyStart EarlyFinish LateStart LateFinish StartVariance
          FinishVariance WorkVariance FreeSlack TotalSlack StartSlack FinishSlack FixedCost
          FixedCostAccrual PercentComplete PercentWorkComplete Cost OvertimeCost OvertimeWork
          ActualStart ActualFinish ActualDuration ActualCost ActualOvertimeCost ActualWork
          ActualOvertimeWork RegularWork RemainingDuration RemainingCost RemainingWork
          RemainingOvertimeCost RemainingOvertimeWork ACWP CV ConstraintType CalendarUID
          ConstraintDate Deadline LevelAssignments LevelingCanSplit LevelingDelay
          LevelingDelayFormat PreLeveledStart PreLeveledFinish Hyperlink IgnoreResourceCalendar
          Notes HideBar Rollup PredecessorLink ExtendedAttribute Baseline OutlineCode TimephasedData
          """);

  private SchemaOrder() {}

  private static List<String> names(String text) {
    return List.of(text.strip().split("\\s++", -1));
  }
}
