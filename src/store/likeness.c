#include "store/likeness.h"

#include <endian.h>
#include <sha2.h>
#include <string.h>

/* A step that was skipped, or a touch test that was made with a mouse, completes no check. */
static const char *const telling_words[] = { "\"skipped\"", "\"mouse\"", "\"by\"" };

void likeness_function(sqlite3_context *context, int count, sqlite3_value **values)
{
	const char *body = (const char *)sqlite3_value_text(values[0]) ?: "";
	const char *fields = (const char *)sqlite3_value_text(values[1]) ?: "";
	uint64_t digest[SHA256_DIGEST_LENGTH / sizeof(uint64_t)];
	SHA2_CTX hash;

	(void)count;
	SHA256Init(&hash);
	SHA256Update(&hash, (const uint8_t *)fields, strlen(fields));
	for (size_t i = 0; i < ARRAY_LENGTH(telling_words); i++)
		SHA256Update(&hash, &(uint8_t){ strstr(body, telling_words[i]) != NULL }, 1);
	SHA256Final((uint8_t *)digest, &hash);

	int64_t likeness = be64toh(digest[0]) >> 3 << 2;
	likeness |= sqlite3_value_int(values[2]) ? LIKENESS_HAS_FINDINGS : 0;
	likeness |= strstr(body, "\"measures\"") ? LIKENESS_HAS_MEASURES : 0;
	sqlite3_result_int64(context, likeness);
}
