package io.regimewatch.cli.study;

import io.regimewatch.cli.study.pension.DominanceCommand;
import io.regimewatch.cli.study.pension.FundingCommand;
import io.regimewatch.cli.study.pension.SelectionCommand;
import io.regimewatch.cli.study.pension.TailsCommand;
import io.regimewatch.cli.study.portfolio.CoherentCommand;
import io.regimewatch.cli.study.portfolio.HistoricalCommand;
import io.regimewatch.cli.study.portfolio.HypotheticalCommand;
import io.regimewatch.cli.study.portfolio.ReverseCommand;
import io.regimewatch.cli.study.portfolio.RiskCommand;
import picocli.CommandLine.Command;

/** Groups the studies. */
@Command(
        name = "study",
        description = "Stress a portfolio, choose a fund, or test a plan's funding.",
        synopsisSubcommandLabel = "STUDY",
        subcommands = {
            RiskCommand.class,
            HistoricalCommand.class,
            HypotheticalCommand.class,
            ReverseCommand.class,
            CoherentCommand.class,
            TailsCommand.class,
            DominanceCommand.class,
            SelectionCommand.class,
            FundingCommand.class
        })
public final class StudyCommand {}
