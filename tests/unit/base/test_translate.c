#include "base/format_match.h"
#include "base/translate.h"
#include "support/support.h"

static struct arena arena;

static void speak_chinese(void)
{
	translate_choose("zh_CN");
	cr_assert(translate_is_active());
}

static void forget(void)
{
	arena_finish(&arena);
}

TestSuite(translate, .init = speak_chinese, .fini = forget);

#define expect_shown(english, chinese) cr_expect_str_eq(translate_kept(english, &arena), chinese)

Test(translate, a_kept_sentence_keeps_its_figures_as_they_were_printed)
{
	expect_shown(
		"The edge to black is only 3.0 samples long, too few to time it; sample faster.",
		"变黑的沿只有 3.0 个采样点，不足以计时；请提高采样率。");
	expect_shown("1e-12 s between samples cannot be right; give --interval",
		     "采样间隔不可能是 1e-12 秒；请给出 --interval");
}

Test(translate, a_sentence_within_another_is_translated_too)
{
	expect_shown("The other edge casts doubt on both. The 4 edges to white disagree by more "
		     "than 15 %; hold the sensor still.",
		     "另一个沿使两个时间都存疑。4 个变白的沿相差超过 15 %；请保持传感器不动。");
}

Test(translate, a_message_is_known_among_prefixes_causes_and_codes)
{
	expect_shown("my trace.csv: cannot read it: Is a directory",
		     "my trace.csv: 无法读取：这是一个目录");
	expect_shown("camera: /dev/video0 was unplugged", "相机: /dev/video0 已被拔出");
	expect_shown("camera: /dev/video0 cannot give a frame: Input/output error",
		     "相机: /dev/video0 无法提供画面: 输入/输出错误");
	expect_shown("the meter's battery is low (OK64)", "仪器电量不足 (OK64)");
	expect_shown("cannot open /dev/ttyS9: No such file or directory; is the meter plugged in?",
		     "无法打开 /dev/ttyS9：没有该文件或目录; 仪器是否已插好？");
}

Test(translate, what_is_unknown_or_somebodys_own_stays)
{
	expect_shown("An older release's warning: 3 % (or so); 100%s",
		     "An older release's warning: 3 % (or so); 100%s");
	expect_shown("\"white\" is not a number", "“white”不是数字");
	expect_shown("aborted by the operator, as RED was on the jig",
		     "操作员已中止，因为治具上是 RED");
	expect_shown("\"1,000\" is ambiguous; write 1000 or 1.000",
		     "“1,000”有歧义；请写成 1000 或 1.000");
	expect_shown("", "");
	cr_expect_null(translate_kept(NULL, &arena));
}

Test(translate, a_note_is_translated_only_if_it_is_the_stations_own)
{
	cr_expect_str_eq(translate_note("Touch test: nothing was sensed", &arena),
			 "触摸测试：未感应到任何触摸");
	cr_expect_str_eq(translate_note("row 2, cell 11", &arena), "第 2 行第 11 格");
	cr_expect_str_eq(translate_note("the cable was unplugged", &arena),
			 "the cable was unplugged");
}

Test(format_match, a_format_matches_all_of_a_text_or_not_at_all)
{
	struct format_match match;

	cr_expect(format_match("%s at %.1f %%.", "a dot at sea at -2.5 %.", &match));
	cr_expect(match.count == 2 && match.fills[0].length == 12 && match.fills[1].length == 4);
	cr_expect_not(format_match("%d dots", "many dots", &match));
	cr_expect_not(format_match("%d dots", " dots", &match));
	cr_expect_not(format_match("%d dots", "3 dots more", &match));
	cr_expect_not(format_match("%d dots", "3 do", &match));
}

Test(format_match, another_format_may_take_the_fills_in_its_own_order)
{
	struct buffer text = { 0 };

	format_refill(&text, "%2$.1f %% in %1$s", (const char *[]){ "a", "2.50" }, 2);
	cr_expect_str_eq(buffer_text(&text), "2.50 % in a");
	buffer_finish(&text);
}
