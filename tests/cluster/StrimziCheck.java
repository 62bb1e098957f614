import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import io.strimzi.api.kafka.model.kafka.KafkaSpec;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePoolSpec;
import io.strimzi.api.kafka.model.user.KafkaUserSpec;
import java.util.Map;

/** Reads a JSON list of Strimzi resources, and prints "ok" or the fault for each. */
public class StrimziCheck {
    static final Map<String, Class<?>> SPECS = Map.of(
        "Kafka", KafkaSpec.class,
        "KafkaNodePool", KafkaNodePoolSpec.class,
        "KafkaUser", KafkaUserSpec.class);

    public static void main(String[] arguments) throws Exception {
        // Strimzi's classes keep unknown fields in a catch-all; without it they are errors.
        ObjectMapper mapper = new ObjectMapper().setAnnotationIntrospector(
            new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            });
        for (JsonNode resource : mapper.readTree(System.in)) {
            try {
                mapper.treeToValue(resource.get("spec"), SPECS.get(resource.get("kind").asText()));
                System.out.println("ok");
            } catch (JsonMappingException error) {
                System.out.println(error.getOriginalMessage().lines().findFirst().orElseThrow());
            }
        }
    }
}
