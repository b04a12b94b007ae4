// A link as text, and back.
#include "editor/link.hpp"

#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "input/unicode.hpp"

#include <charconv>
#include <set>

namespace rasterscope {
namespace {

Names link_kind_names() {
    return {"", "problem", "lesson", "scene"};
}

/// Brackets and full stops are encoded too, or a chat program would end the link at one.
std::string percent_encoded(std::string_view text) {
    std::string encoded;
    for (const char c : text)
        if (std::isalnum(static_cast<unsigned char>(c)) != 0 || c == ',' || c == '-' || c == '_')
            encoded += c;
        else
            encoded += fmt::format("%{:02X}", static_cast<unsigned char>(c));
    return encoded;
}

std::string percent_decoded(std::string_view text) {
    std::string decoded;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::string_view digits = text.substr(i + 1, 2);
        unsigned char byte = 0;
        if (text[i] != '%') {
            decoded += text[i];
        } else if (digits.size() == 2 &&
                   std::from_chars(digits.data(), digits.data() + 2, byte, 16).ptr == digits.data() + 2) {
            decoded += static_cast<char>(byte);
            i += 2;
        } else {
            fail("{} is no percent code, so the link may have been cut short", in_quotes(text.substr(i, 3)));
        }
    }
    return decode_text_file(" " + decoded)
        .substr(1); // This holds it to UTF-8, with no byte-order mark to look for.
}

/// A form's encoder writes + for a space, and then never %20. Elsewhere a + is a sign.
std::string question_decoded(std::string text) {
    if (text.find("%20") == std::string::npos && text.find(' ') == std::string::npos)
        std::replace(text.begin(), text.end(), '+', ' ');
    return percent_decoded(text);
}

std::vector<Depth> depths_listed(std::string_view text) {
    const Names names = split_at(text, ',');
    if (names.size() > limits::compared_depths)
        fail("at most {} can be compared", limits::compared_depths);
    std::vector<Depth> depths(names.size());
    std::transform(names.begin(), names.end(), depths.begin(), parse_depth);
    return depths;
}

void read_link_part(Link& link, const std::string& key, std::string_view encoded) {
    const Names kinds = link_kind_names();
    if (const auto kind = std::find(kinds.begin() + 1, kinds.end(), key); kind != kinds.end()) {
        if (link.kind != Link::Kind::welcome)
            fail("a link opens one problem, lesson or scene, and this is its second");
        link.text = key == "problem" ? question_decoded(std::string(encoded)) : percent_decoded(encoded);
        link.kind = static_cast<Link::Kind>(kind - kinds.begin());
        return;
    }
    const std::string value = percent_decoded(encoded);
    const auto count = [&] {
        return static_cast<std::size_t>(checked_whole(parse_number(value), 0, limits::trace_steps));
    };
    if (key == "view")
        link.view = static_cast<View>(index_of_name("view", value, view_names()));
    else if (key == "subject")
        link.subject = static_cast<Subject>(index_of_name("subject", value, subject_names()));
    else if (key == "depths")
        link.depths = depths_listed(value);
    else if (key == "tab")
        link.tab = static_cast<StudyMode>(index_of_name("tab", value, study_mode_names()));
    else
        (key == "step" ? link.step : key == "shape" ? link.shape : link.window) = count();
}

} // namespace

Link parse_link(std::string_view fragment, std::vector<std::string>& faults) {
    if (fragment.size() > limits::link_characters)
        fail("it is past the limit of {} characters", with_commas(limits::link_characters));
    const Names keys{"problem", "lesson", "scene",   "view", "step",
                     "shape",   "window", "subject", "tab",  "depths"};
    constexpr std::size_t most_faults = 5;
    Link link;
    std::set<std::size_t> seen;
    for (const std::string_view part : split_at(fragment, '&')) {
        if (faults.size() > most_faults)
            fail("too many of its parts cannot be read. The first: {}", faults.front());
        if (part.empty())
            continue;
        const std::size_t sign = std::min(part.find('='), part.size());
        try {
            const std::size_t key = index_of_name("part", part.substr(0, sign), keys);
            at_place(keys[key], [&] {
                if (!seen.insert(key).second)
                    fail("it is given twice");
                read_link_part(link, std::string(keys[key]), part.substr(std::min(sign + 1, part.size())));
            });
        } catch (const Error& error) {
            faults.emplace_back(error.what());
        }
    }
    return link;
}

std::string fragment_of(const Link& link) {
    std::vector<std::string> parts;
    const auto add = [&](std::string_view key, const auto& value) {
        parts.push_back(fmt::format("{}={}", key, value));
    };
    if (link.kind != Link::Kind::welcome)
        add(link_kind_names()[static_cast<std::size_t>(link.kind)], percent_encoded(link.text));
    if (link.view)
        add("view", view_names()[static_cast<std::size_t>(*link.view)]);
    if (!link.depths.empty())
        add("depths", join(link.depths, ",", [](const Depth& depth) { return depth.name(); }));
    if (link.shape)
        add("shape", *link.shape);
    if (link.window)
        add("window", *link.window);
    if (link.subject)
        add("subject", subject_names()[static_cast<std::size_t>(*link.subject)]);
    if (link.tab != StudyMode::steps)
        add("tab", study_mode_names()[static_cast<std::size_t>(link.tab)]);
    if (link.step)
        add("step", *link.step);
    return join(parts, "&");
}

} // namespace rasterscope
