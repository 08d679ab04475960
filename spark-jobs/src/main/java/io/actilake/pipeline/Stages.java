package io.actilake.pipeline;

import io.actilake.lake.schema.Table;
import io.actilake.lake.table.AgreementTable;
import io.actilake.lake.table.EpochsTable;
import io.actilake.lake.table.FlagsTable;
import io.actilake.lake.table.Tables;
import io.actilake.stage.CohortStage;
import io.actilake.stage.Stage;
import io.actilake.stage.VisitStage;
import io.actilake.stage.classify.Classify;
import io.actilake.stage.compare.CompareCohort;
import io.actilake.stage.compare.CompareVisit;
import io.actilake.stage.report.ReportCohort;
import io.actilake.stage.report.ReportVisit;
import io.actilake.stage.summarize.Summarize;
import io.actilake.study.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The stages that follow the epochs, in order. */
final class Stages {
  static final List<VisitStage> OF_VISIT =
      List.of(new Classify(), new Summarize(), new CompareVisit(), new ReportVisit());
  static final List<CohortStage> OF_COHORT = List.of(new CompareCohort(), new ReportCohort());

  /** The tables of visits' rows that are one file each. */
  static final List<Table> SUMMARY_TABLES =
      OF_VISIT.stream()
          .flatMap(stage -> stage.tables().stream())
          .filter(table -> !table.isPartitioned())
          .toList();

  private Stages() {}

  static void check(Study study) {
    OF_VISIT.forEach(stage -> stage.check(study));
  }

  /** The tables that a run which ends with that stage brings up to date. */
  static List<Table> tablesThrough(Stage last) {
    Map<Table, Stage> makers =
        new HashMap<>(
            Map.of(
                EpochsTable.TABLE, Stage.FEATURES,
                FlagsTable.TABLE, Stage.CLASSIFY,
                AgreementTable.TABLE, Stage.COMPARE));
    OF_VISIT.forEach(stage -> stage.tables().forEach(table -> makers.put(table, stage.stage())));
    return Tables.ALL.stream()
        .filter(table -> makers.getOrDefault(table, Stage.INGEST).compareTo(last) <= 0)
        .toList();
  }

  /** Those with a file for each visit. */
  static Stream<Table> partitionedTables() {
    return OF_VISIT.stream().flatMap(stage -> stage.tables().stream()).filter(Table::isPartitioned);
  }
}
