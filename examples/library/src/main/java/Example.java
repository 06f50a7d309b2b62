import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Result;

public class Example {
  public static void main(String[] arguments) {
    Instance instance = Instance.a2a(100, 20, 20, 20, 19, 19, 18, 18);
    Result result = Algorithm.named("heuristic").solve(instance);
    System.out.println(result.status() + " " + result.cost() + " " + result.schema().orElseThrow());
  }
}
