#include "editor/link.hpp"

#include "editor/packed_scene.hpp"
#include "editor/problem_draft.hpp"
#include "embedded/embedded.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/lessons.hpp"

namespace rasterscope {
namespace {

/// Whether `wording` poses the editor's problem, in a scene that differs at most in the buffer's extent,
/// which follows a problem anyway, and in the compared depths, which a link can name.
bool poses_the_same(const std::string& wording, const Question& question, const Editor& editor) {
    try {
        if (read_question(wording).question != question)
            return false;
        const Posed posed(question);
        Scene staged = posed.staging().scene;
        staged.compare = editor.scene().compare;
        if (const Frame& frame = editor.scene().frame; !posed.staging().frame_matters) {
            staged.frame.origin = frame.origin;
            staged.frame.width = frame.width;
            staged.frame.height = frame.height;
        }
        return staged == editor.scene();
    } catch (const Error&) {
        return false;
    }
}

/// Whether the problem has givens that its scene cannot hold, such as a line's decimals.
bool has_more_than_its_scene(const Question& question, const Editor& editor) {
    Editor plain(editor.scene());
    plain.selection = editor.selection;
    return selected_question(plain) != question;
}

/// Percent codes, and no space. The codes' digits would be read as the question's numbers.
bool is_still_encoded(std::string_view text) {
    const auto is_digit = [&](std::size_t i) {
        return i < text.size() && std::isxdigit(static_cast<unsigned char>(text[i])) != 0;
    };
    const std::size_t sign = text.find('%');
    return sign != std::string_view::npos && is_digit(sign + 1) && is_digit(sign + 2) &&
           text.find(' ') == std::string_view::npos;
}

} // namespace

const Scene& welcome_scene() {
    static const Scene scene = parse_scene(std::string(embedded_file("assets/welcome.json")));
    return scene;
}

Link brief_link_to(const Editor& editor, const std::string& wording) {
    const Scene& scene = editor.scene();
    if (scene == welcome_scene())
        return {};
    for (const LessonEntry& lesson : all_lessons())
        if (scene == lesson.scene)
            return {Link::Kind::lesson, lesson.id};
    if (const std::optional<Question> question = editor.posed ? selected_question(editor) : std::nullopt) {
        for (const std::string& words : {wording, spelling_of(*question)})
            if (poses_the_same(words, *question, editor))
                return {Link::Kind::problem, words};
        // Its numbers matter more than a changed colour or depth.
        if (editor.is_sample && has_more_than_its_scene(*question, editor))
            return {Link::Kind::problem, spelling_of(*question)};
    }
    return {Link::Kind::scene};
}

Link link_to(const Editor& editor, const std::string& wording) {
    Link link = brief_link_to(editor, wording);
    if (link.kind == Link::Kind::scene)
        link.text = packed_scene(editor.scene());
    return link;
}

void open_link(Editor& editor, const Link& link, Sheet* unpacked) {
    switch (link.kind) {
    case Link::Kind::problem:
        if (trimmed(link.text).empty())
            fail("its problem is empty");
        if (is_still_encoded(link.text))
            fail("its problem has been percent-encoded twice");
        return at_place("problem", [&] { editor.pose(read_question(link.text).question); });
    case Link::Kind::lesson:
        for (const LessonEntry& lesson : all_lessons())
            if (lesson.id == lower_case(link.text))
                return editor.try_sample(lesson.scene);
        fail("there is no lesson {}; the Lessons menu has them all", in_quotes(link.text));
    case Link::Kind::scene:
        editor.try_sample(unpacked != nullptr
                              ? std::move(*unpacked)
                              : sheet_of(at_place("scene", [&] { return unpacked_scene(link.text); })));
        break;
    case Link::Kind::welcome:
        editor.try_sample(welcome_scene());
        break;
    }
    // As with a file, every change to these is work to be kept.
    editor.is_sample = false;
}

} // namespace rasterscope
