import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.ApiResponse;

/** Makes each call of a JSON file through the generated method of its name: Replay URL CALLS. */
public class Replay {
  public static void main(String[] arguments) throws Exception {
    ApiClient client = Dispatch.connect(arguments[0]);
    ObjectMapper json = client.getObjectMapper();
    Map<String, Object> outcomes = new LinkedHashMap<>();
    for (JsonNode call : json.readTree(new File(arguments[1]))) {
      String name = call.get("operation").asText();
      Class<?> api = Class.forName("org.openapitools.client.api." + call.get("api").asText());
      Method method =
          Arrays.stream(api.getMethods())
              .filter(each -> each.getName().equals(name + "WithHttpInfo"))
              .min(Comparator.comparing(Method::getParameterCount))
              .orElseThrow();
      Object[] values = Arrays.stream(method.getParameters()).map(each -> value(json, call, each)).toArray();
      try {
        Object target = api.getConstructor(ApiClient.class).newInstance(client);
        outcomes.put(name, ((ApiResponse<?>) method.invoke(target, values)).getStatusCode());
      } catch (InvocationTargetException error) {
        int status = error.getCause() instanceof ApiException refusal ? refusal.getCode() : 0;
        outcomes.put(name, status >= 400 ? status : error.getCause().toString());
      }
    }
    json.writeValue(System.out, outcomes);
  }

  static Object value(ObjectMapper json, JsonNode call, Parameter parameter) {
    if (parameter.getType() == File.class) return new File(call.get("file").asText());
    JsonNode given = call.get("arguments").get(parameter.getName());
    boolean isModel = parameter.getType().getPackageName().endsWith(".model");
    if (given == null && (isModel || parameter.getName().matches("body|requestBody"))) given = call.get("body");
    return json.convertValue(given, json.constructType(parameter.getParameterizedType()));
  }
}
