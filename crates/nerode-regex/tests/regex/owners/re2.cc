// The answers of RE2.

#include <re2/re2.h>

#include <iostream>
#include <sstream>
#include <string>

static std::string unhex(const std::string& field) {
    std::string text;
    for (size_t at = 1; at < field.size(); at += 2) text += char(std::stoi(field.substr(at, 2), nullptr, 16));
    return text;
}

// A plain search may start inside a character, where `\B` holds.
static bool has_match(const RE2& pattern, const std::string& word) {
    for (size_t start = 0; start <= word.size(); start++) {
        bool starts_character = (word[start] & 0xC0) != 0x80;
        if (starts_character && pattern.Match(word, start, word.size(), RE2::ANCHOR_START, nullptr, 0)) return true;
    }
    return false;
}

int main() {
    const bool has_short_names = RE2("(?<name>a)", RE2::Quiet).ok();
    for (std::string line, field; std::getline(std::cin, line); std::cout << '\n') {
        std::istringstream fields(line);
        fields >> field;
        const RE2 pattern(unhex(field), RE2::Quiet);
        if (!pattern.ok()) {
            std::cout << (!has_short_names && pattern.error_arg() == "(?<" ? "open" : "refused");
        }
        while (pattern.ok() && fields >> field) {
            std::cout << 2 * RE2::FullMatch(unhex(field), pattern) + has_match(pattern, unhex(field));
        }
    }
}
