import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

/** From a game to published orders and their CSV: Dispatch URL GAME WEEKLY_GAME REGION, with RONDA_API_KEY. */
public class Dispatch {
  static ApiClient connect(String url) {
    ApiClient client = new ApiClient();
    client.updateBaseUri(url);
    client.setRequestInterceptor(
        request -> request.header("Authorization", "Bearer " + System.getenv("RONDA_API_KEY")));
    return client;
  }

  static Job finish(ApiClient client, Job job) throws Exception {
    while (job.getEndedAt() == null) {
      Thread.sleep(100);
      job = new JobsApi(client).getJob(job.getId());
    }
    if (job.getStatus() != Job.StatusEnum.SUCCEEDED) throw new IllegalStateException(job.toString());
    return job;
  }

  public static void main(String[] arguments) throws Exception {
    ApiClient client = connect(arguments[0]);
    ObjectMapper json = client.getObjectMapper();
    Map<String, Object> seen = new LinkedHashMap<>();

    GamesApi games = new GamesApi(client);
    Game undated = json.readValue(new File(arguments[1]), Game.class);
    String undatedId = finish(client, games.createGame(undated, null, null)).getGameId();
    seen.put("value", games.getSolution(undatedId).getDefenderValue());

    EvaluationsApi evaluations = new EvaluationsApi(client);
    for (String other : new String[] {null, undatedId}) {
      EvaluationRequest request = new EvaluationRequest().solutionGameId(other);
      Job scoring = finish(client, evaluations.createEvaluation(undatedId, null, null, request));
      seen.put(other == null ? "own" : "other", evaluations.getEvaluation(scoring.getEvaluationId()));
    }
    Region region = json.readValue(new File(arguments[3]), Region.class);
    seen.put("region_id", new RegionsApi(client).createRegion(region, null).getId());

    Game weekly = json.readValue(new File(arguments[2]), Game.class);
    String gameId = finish(client, games.createGame(weekly, null, null)).getGameId();
    LocalDate monday = LocalDate.of(2025, 1, 6);
    ScheduleOptions options = new ScheduleOptions().periods(2).startDate(monday).timezone("America/Santiago");
    Job draw = finish(client, new SchedulesApi(client).createSchedule(gameId, options, null, null));

    SectorsApi sectors = new SectorsApi(client);
    SectorRequest wanted = new SectorRequest().id("java-" + gameId).timezone("America/Santiago");
    String sector = sectors.createSector(wanted, null).getId();
    DraftsApi drafts = new DraftsApi(client);
    DraftRequest change = new DraftRequest().scheduleId(draw.getScheduleId());
    String draftId = finish(client, drafts.createDraft(sector, change, null, null)).getDraftId();
    Revision published = drafts.createPublication(sector, new Publication().draftId(draftId), null);
    seen.put("revision", published.getRevision());

    List<OrderedShift> shifts = sectors.getShifts(sector, null, monday, null, null, null).getShifts();
    seen.put("shift_ids", shifts.stream().map(OrderedShift::getId).toList());
    File csv = new OrderExportsApi(client).getShiftsCsv(sector, null, monday, null, null, null, null, null);
    seen.put("csv", Files.readString(csv.toPath()));

    ReportsApi reports = new ReportsApi(client);
    ReportRequest done = new ReportRequest().outcome(ReportRequest.OutcomeEnum.DONE);
    reports.putReport(sector, shifts.get(0).getId(), done, null);
    reports.putReport(sector, shifts.get(1).getId(), done.findings(List.of()), null);
    seen.put("sector_id", sector);
    json.writeValue(System.out, seen);
  }
}
