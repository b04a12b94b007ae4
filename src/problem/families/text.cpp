#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "io/fonts/font_reader.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/families.hpp"
#include "problem/families/shared_givens.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

Given size_given() {
    return {.name = "size",
            .title = "the height in pixels",
            .form = "N",
            .need = Given::Need::optional,
            .check = [](GivenValue& value) { checked_whole(value.numbers[0], 1, limits::buffer_side); },
            .wording = {.nouns = "size", .hints = "height", .units = "high|tall"}};
}

Given font_given(std::string_view form, std::string_view only_for) {
    Given font{.name = "font",
               .title = "the font",
               .form = form,
               .kind = Given::Kind::text,
               .need = Given::Need::optional,
               .only_for = only_for};
    font.may_name_file = true;
    for (const std::string_view name : bitmap_font_names())
        font.wording.values.emplace_back(name, name);
    return font;
}

Shape text_shape(const Question& question, const Algorithm& generator, bool with_font) {
    Shape shape{
        Text{pixel_at(question.point("at")), question.text("text"), native_size({}, generator_of(generator))},
        &generator};
    if (with_font)
        at_place("--font", [&] {
            const std::string& name = question.text("font");
            const bool is_file = names_a_file(name);
            set_font(shape, {name, is_file ? std::filesystem::absolute(name) : Path(),
                             is_file ? load_font(name) : nullptr});
        });
    Text& text = std::get<Text>(shape.geometry);
    text.size = question.has("size") ? round_half_up(question.number("size")) : text.size;
    text.slant = question.has("slant") ? question.number("slant") : 0;
    text.width = question.has("width") ? question.number("width") : 1;
    check_drawable(shape);
    return shape;
}

/// Empty for text that depends on its scene: on a font's file, an edited glyph or the way that y runs.
std::optional<Givens> text_in(const Study& study, const Shape& shape, const Fonts& stated = {}) {
    const Text& text = *shape.as<Text>();
    if (names_a_file(text.font.name) || !text.font.found.empty() || text.placement != Matrix(1) ||
        study.scene.fonts != stated || study.scene.frame.y_axis != YAxis::up)
        return std::nullopt;
    Givens givens{{"text", {.text = text.text}}, {"at", value_of(to_vec2(text.at))}};
    if (text.size != native_size(text, generator_of(*shape.algorithm)))
        givens["size"] = {{static_cast<double>(text.size)}};
    if (!text.font.name.empty())
        givens["font"] = {.text = text.font.name};
    return givens;
}

void finish_glyph(Question& question, std::vector<std::string>& /*notes*/) {
    if (question.has("code")) {
        // The groups of a code that was typed without quotes arrive as the character.
        std::string& character = question.givens["text"].text;
        const std::string rest = character_count(character) == 1 ? "" : std::exchange(character, "?");
        question.givens["code"].text = at_place(
            "--code", [&] { return starburst_digits(parse_starburst_code(question.text("code") + rest)); });
    }
    if (!question.has("text"))
        fail("{}", missing_message(*question.algorithm, *givens_of(*question.algorithm).front()));
    if (const char32_t character = parse_character(question.text("text")); character < ' ')
        fail("the character with code {} is not printable", static_cast<unsigned>(character));
}

Staging stage_glyph(const Question& question) {
    Staging staging = staging_for(Text());
    staging.scene.shapes = {text_shape(question, *question.algorithm, question.has("font"))};
    if (question.has("code"))
        staging.scene.fonts.set_starburst(parse_character(question.text("text")),
                                          parse_starburst_code(question.text("code")));
    return staging;
}

std::optional<Givens> glyph_in(const Study& study, const Shape& shape) {
    const Text& text = *shape.as<Text>();
    const Generator generator = generator_of(*shape.algorithm);
    if (character_count(text.text) != 1)
        return std::nullopt;
    const char32_t character = parse_character(text.text);
    Fonts stated;
    if (generator == Generator::starburst)
        stated.set_starburst(character, study.scene.fonts.starburst(character));
    std::optional<Givens> givens = text_in(study, shape, stated);
    if (givens && stated != Fonts())
        givens->emplace("code", GivenValue{.text = starburst_digits(stated.starburst(character))});
    if (givens && generator == Generator::stroke)
        givens->insert({{"slant", {{text.slant}}}, {"width", {{text.width}}}});
    return givens;
}

Staging stage_clipped_text(const Question& question) {
    const std::string font = question.has("font") ? lower_case(question.text("font")) : "";
    const bool names_method = font == "stroke" || font == "starburst";
    const Algorithm& generator = algorithm_named(names_method             ? font + "-glyph"
                                                 : font.ends_with(".jhf") ? "stroke-glyph"
                                                                          : "bitmap-glyph");
    Staging staging = clip_staging_for(Text(), question);
    staging.scene.shapes = {text_shape(question, generator, question.has("font") && !names_method)};
    return staging;
}

std::optional<Givens> clipped_text_in(const Study& study, const Shape& shape) {
    std::optional<Givens> givens = text_in(study, shape);
    if (!givens || shape.as<Text>()->slant != 0 || shape.as<Text>()->width != 1)
        return std::nullopt;
    if (const Generator generator = generator_of(*shape.algorithm); generator != Generator::bitmap)
        (*givens)["font"] = {.text = generator == Generator::stroke ? "stroke" : "starburst"};
    return with_window(*givens, *study.window);
}

} // namespace

std::vector<Description> text_families() {
    return {
        {.family = Family::glyph,
         .topics = "glyph|character|letter",
         .algorithms = {{"stroke-glyph", "stroke|strokes", "vector font", "R"},
                        {"starburst-glyph", "starburst|starbust"},
                        {"bitmap-glyph", "bitmap|dot matrix"}},
         .givens = {{.name = "text",
                     .title = "the character",
                     .form = "CHARACTER",
                     .kind = Given::Kind::text,
                     .need = Given::Need::optional,
                     .wording = {.nouns = "character|letter|digit|glyph|alphabet"}},
                    anchor_given(),
                    size_given(),
                    font_given("5x7|7x9|9x13|FILE", "stroke-glyph bitmap-glyph"),
                    with_default({.name = "slant",
                                  .title = "the slant",
                                  .form = "DEGREES",
                                  .only_for = "stroke-glyph",
                                  .check = [](GivenValue& value) { checked_slant(value.numbers[0]); },
                                  .wording = {.nouns = "slant|slanted", .units = "°|deg|degrees"}},
                                 "0"),
                    with_default({.name = "width",
                                  .title = "the width",
                                  .form = "FACTOR",
                                  .only_for = "stroke-glyph",
                                  .check = [](GivenValue& value) { checked_width(value.numbers[0]); },
                                  .wording = {.nouns = "width"}},
                                 "1"),
                    {.name = "code",
                     .title = "the code",
                     .form = "BITS",
                     .detail = "24 bits in place of a character's own",
                     .kind = Given::Kind::text,
                     .need = Given::Need::optional,
                     .only_for = "starburst-glyph"}},
         .example = "A",
         .question = "Generate the letter A by the starburst method",
         .cases = glyph_cases,
         .stage = stage_glyph,
         .givens_in = glyph_in,
         .finish = finish_glyph},
        {.family = Family::text_clip,
         .topics = "clip+text|clip+string|clip+word|clipping+string|clipping+text|clipping+character|window+"
                   "text|window+string",
         .algorithms = {{"text-clip", "text clipping"}},
         .givens = with_window({{.name = "text",
                                 .title = "the text",
                                 .form = "TEXT",
                                 .kind = Given::Kind::text,
                                 .wording = {.nouns = "text|string|word"}},
                                anchor_given(),
                                size_given(),
                                font_given("5x7|7x9|9x13|stroke|starburst|FILE", "")}),
         .example = "CLIP --window 2,-2,19,9 --method character",
         .question = "Clip the text \"CLIP\" against the window (2,-2), (19,9) by character",
         .answers = {Answers::Form::clipped, add_verdict_facts},
         .cases = text_clip_cases,
         .stage = stage_clipped_text,
         .givens_in = clipped_text_in},
    };
}

} // namespace rasterscope
