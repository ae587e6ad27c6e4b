search:
  declined:
    price: The catalogue gives no prices or terms of sale. I can pass your question to a person who can quote.
    stock: The catalogue does not say what is in stock or where to buy it. I can pass your question to a person who can check.
    delivery: The catalogue gives no delivery times or shipping terms. I can pass your question to a person who can check.
    other_maker: I know only KTR's catalogue, so I have no data on other makers' products or their equivalents. I can select a KTR product from your drive's data, or pass your question to a person.
    not_covered: I found no answer to that in the catalogue, and I will not guess. I can pass your question to an engineer.
  quotation: "“{text}”"
  cited: "Source: {places}."
  page: p. {page}
  lexical_only: Searched by keywords only.
