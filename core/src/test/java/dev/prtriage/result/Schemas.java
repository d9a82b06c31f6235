package dev.prtriage.result;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import com.networknt.schema.resource.AllowSchemaLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;

/** Validates against schemas on the class path, and refuses to fetch any other. */
final class Schemas {
  private Schemas() {}

  static String text(String resource) {
    try (InputStream in =
        Objects.requireNonNull(Schemas.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonSchema parse(String schema) {
    AllowSchemaLoader offline =
        new AllowSchemaLoader(iri -> iri.toString().startsWith("classpath:"));
    return JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V202012,
            factory ->
                factory
                    .schemaMappers(
                        mappers ->
                            mappers.mapPrefix(
                                "urn:pr-triage:result:1",
                                "classpath:dev/prtriage/result/result.schema.json"))
                    .schemaLoaders(loaders -> loaders.add(offline)))
        .getSchema(schema, SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build());
  }

  static Set<ValidationMessage> violations(JsonSchema schema, String json) {
    return schema.validate(json, InputFormat.JSON);
  }
}
