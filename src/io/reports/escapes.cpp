#include "io/reports/escapes.hpp"

#include "input/names.hpp"
#include "input/unicode.hpp"

#include <map>

namespace rasterscope {

std::string csv_text(std::string_view text) {
    const bool is_formula = text.find_first_of("\t\r") == 0 || trimmed(text).find_first_of("=+-@") == 0;
    std::string cell = (is_formula ? "'" : "") + std::string(text);
    if (cell.find_first_of(",;\"\t\r\n") == std::string::npos && trimmed(cell) == cell)
        return cell;
    return fmt::format("\"{}\"", join(cell, "", [](char c) { return std::string(c == '"' ? 2 : 1, c); }));
}

std::string markdown_text(std::string_view text) {
    std::string escaped;
    for (std::size_t i = 0; i < text.size(); ++i) {
        // An underscore between letters starts no emphasis.
        const bool in_word = text[i] == '_' && i > 0 && i + 1 < text.size() &&
                             std::isalnum(static_cast<unsigned char>(text[i - 1])) != 0 &&
                             std::isalnum(static_cast<unsigned char>(text[i + 1])) != 0;
        if (!in_word && std::string_view("\\`*_[]<>|&~$").find(text[i]) != std::string_view::npos)
            escaped += '\\';
        escaped += text[i] == '\n' || text[i] == '\r' ? ' ' : text[i];
    }
    return escaped;
}

std::string latex_text(std::string_view text) {
    static const std::map<char32_t, std::string_view> escapes{{'\\', "\\textbackslash{}"},
                                                              {'{', "\\{"},
                                                              {'}', "\\}"},
                                                              {'$', "\\$"},
                                                              {'&', "\\&"},
                                                              {'#', "\\#"},
                                                              {'%', "\\%"},
                                                              {'_', "\\_"},
                                                              {'^', "\\textasciicircum{}"},
                                                              {'~', "\\textasciitilde{}"},
                                                              {'<', "\\textless{}"},
                                                              {'>', "\\textgreater{}"},
                                                              {'|', "\\textbar{}"},
                                                              {'"', "\\texttt{\\char34}"},
                                                              {'`', "\\textasciigrave{}"},
                                                              {'[', "{[}"},
                                                              {'*', "{*}"},
                                                              {U'…', "\\ldots{}"}};
    return join(decode_utf8(text), "", [](char32_t character) {
        if (const auto escape = escapes.find(character); escape != escapes.end())
            return std::string(escape->second);
        return character >= ' ' && character < 0x7f
                   ? encode_utf8(character)
                   : fmt::format("U+{:04X}", static_cast<unsigned>(character));
    });
}

} // namespace rasterscope
