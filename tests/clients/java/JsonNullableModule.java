package org.openapitools.jackson.nullable;

/**
 * Stands in for jackson-databind-nullable, which Debian does not have. The generated client registers this
 * module, and would need the real one only for a nullable field, which would then fail to compile.
 */
public class JsonNullableModule extends com.fasterxml.jackson.databind.module.SimpleModule {}
