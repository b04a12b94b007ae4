#pragma once

#include "editor/editor.hpp"
#include "editor/study_mode.hpp"

namespace rasterscope {

/// What follows the # of a link: what to show, and the place in it. docs/browser.md has the format.
struct Link {
    enum class Kind : std::uint8_t { welcome, problem, lesson, scene };

    Kind kind = Kind::welcome;
    std::string text{}; ///< the question, the lesson's id, or the packed scene
    std::optional<View> view{};
    std::optional<std::size_t> shape{};
    std::optional<std::size_t> window{};
    std::optional<Subject> subject{};
    StudyMode tab = StudyMode::steps;
    std::optional<std::size_t> step{};
    std::vector<Depth> depths{}; ///< to compare, in place of the scene's own

    bool operator==(const Link&) const = default;
};

/// A part that cannot be read is left out, with a sentence in `faults`. Throws if the link is past its limit.
Link parse_link(std::string_view fragment, std::vector<std::string>& faults);
std::string fragment_of(const Link& link);

/// The shortest link that opens the sheet as it stands, with no place in it. `wording` is used if it reads as
/// the sheet's problem. Throws if a link cannot hold it.
Link link_to(const Editor& editor, const std::string& wording);
/// The same, but a link to a scene lacks its text, which packed_scene can take a while to make.
Link brief_link_to(const Editor& editor, const std::string& wording);

/// Shows what a link names, and sets the open sheet aside. Throws if it cannot.
/// `unpacked` is its scene, if that has been read already.
void open_link(Editor& editor, const Link& link, Sheet* unpacked = nullptr);

/// What the program starts with.
const Scene& welcome_scene();

} // namespace rasterscope
