#include "problem/reader/atoms.hpp"

namespace rasterscope {
namespace {

std::optional<Atom> bracketed_atom(const Tokens& tokens, std::size_t open) {
    Atom atom;
    std::size_t next = open + 1;
    for (; tokens[next].is_number() || (tokens[next].is(",|;") && !atom.numbers.empty()); ++next)
        if (tokens[next].is_number())
            atom.numbers.push_back(tokens[next].value);
    atom.tokens = {open, next + 1};
    return tokens[open].is("(|[") && tokens[next].is(")|]") && !atom.numbers.empty() ? std::optional(atom)
                                                                                     : std::nullopt;
}

Atom open_atom(const Tokens& tokens, std::size_t first) {
    Atom atom{{tokens[first].value}, {first, first + 1}};
    for (std::size_t& end = atom.tokens.end; tokens[end].is(",") && tokens[end + 1].is_number() &&
                                             !tokens[end + 1].spaced && !tokens[end + 2].is("<");
         end += 2)
        atom.numbers.push_back(tokens[end + 1].value);
    return atom;
}

/// In "the origin (0, 0)" the word only names the point.
bool is_origin(const Tokens& tokens, std::size_t place) {
    std::size_t next = place + 1;
    next += tokens[next].is("at|=|o|is") ? 1 : 0;
    return tokens[place].is_word() && tokens[place].is("origin") && !bracketed_atom(tokens, next) &&
           !(tokens[next].is_number() && open_atom(tokens, next).numbers.size() == 2);
}

bool could_name_point(const Token& token) {
    return token.is_word() && token.key.find_first_not_of("0123456789", 1) == std::string::npos;
}

void find_name(const Tokens& tokens, const std::vector<Mention>& mentions, Atom& atom) {
    std::size_t place = atom.tokens.first - 1;
    place -= tokens[place].is("=|:|is|at|-") ? 1 : 0;
    place -= tokens[place].is("'") ? 1 : 0;
    const bool is_mention = std::any_of(mentions.begin(), mentions.end(), [&](const Mention& mention) {
        return mention.tokens.end == place + 1;
    });
    const bool is_capital = tokens[place].written != tokens[place].key;
    if (could_name_point(tokens[place]) &&
        (atom.numbers.size() == 2 ? !is_mention || is_capital
                                  : atom.numbers.size() == 3 && !is_mention && is_capital)) {
        atom.name = tokens[place].written;
        atom.tokens.first = place;
    }
}

} // namespace

std::vector<Atom> atoms_in(const Tokens& tokens, const std::vector<Mention>& mentions) {
    std::vector<Atom> atoms;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        std::optional<Atom> atom = tokens[i].is_number()  ? open_atom(tokens, i)
                                   : is_origin(tokens, i) ? Atom{{0, 0}, {i, i + 1}}
                                                          : bracketed_atom(tokens, i);
        if (!atom)
            continue;
        find_name(tokens, mentions, *atom);
        i = atom->tokens.end - 1;
        atoms.push_back(std::move(*atom));
    }
    return atoms;
}

std::vector<Reference> references_in(const Tokens& tokens, const std::vector<Atom>& atoms) {
    std::map<std::string, std::size_t, std::less<>> named;
    std::vector<bool> in_atom(tokens.size());
    for (std::size_t i = 0; i < atoms.size(); ++i) {
        if (!atoms[i].name.empty())
            named.emplace(atoms[i].name, i);
        in_atom[atoms[i].tokens.first] = true;
    }
    std::vector<Reference> references;
    for (std::size_t place = 0; place < tokens.size(); ++place) {
        // The A that opens a sentence is an article.
        const bool is_article =
            tokens[place].is("a") && (tokens[place].written == "a" || tokens[place - 1].is(".|)|:"));
        if (!tokens[place].is_word() || in_atom[place] || is_article)
            continue;
        Reference reference{place, {}};
        std::string_view rest = tokens[place].written;
        while (!rest.empty()) {
            const std::size_t length = std::min(rest.find_first_not_of("0123456789", 1), rest.size());
            const auto found = named.find(rest.substr(0, length));
            if (found == named.end())
                break;
            reference.atoms.push_back(found->second);
            rest.remove_prefix(length);
        }
        if (rest.empty())
            references.push_back(std::move(reference));
    }
    return references;
}

} // namespace rasterscope
