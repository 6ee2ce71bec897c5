/* A record's camera, in words. */
#include "base/text.h"
#include "report/pdf/wording.h"

static void add_proof(struct buffer *text, const struct record_camera *camera)
{
	if (text_equal(camera->proof, PROOF_PASSED))
		buffer_format(text,
			      " It was proved on this unit: it found %.0f of %.0f planted dots.",
			      camera->found.value, camera->planted.value);
	else if (text_equal(camera->proof, PROOF_NOT_USED))
		buffer_add_text(text, " It was not used.");
	else if (text_equal(camera->proof, PROOF_UNFINISHED))
		buffer_add_text(text, " The unit ended before it had looked.");
	else
		buffer_format(text, " Its word did not count (%s).", camera->proof ?: "no proof");
}

const char *wording_camera(struct sheet *sheet, const struct record_camera *camera)
{
	struct buffer text = { 0 };

	buffer_add_text(&text, camera->name ?: "unnamed");
	if (camera->settings)
		buffer_format(&text, " (%s)", camera->settings);
	if (camera->scale.known)
		buffer_format(&text, ", at %.1f camera pixels a panel pixel", camera->scale.value);
	buffer_add_text(&text, ".");
	add_proof(&text, camera);
	if (camera->dismissed_count)
		buffer_format(&text, " The inspector dismissed %s.",
			      wording_count(sheet, camera->dismissed_count, "find"));
	if (camera->undecided_count)
		buffer_format(&text, " The unit ended with %s undecided.",
			      wording_count(sheet, camera->undecided_count, "find"));
	if (camera->unattended)
		buffer_add_text(&text, " The station was unattended.");
	return sheet_format(sheet, "Camera: %s", buffer_keep(&text, &sheet->arena));
}
