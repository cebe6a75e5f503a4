import type {
  AdministrativeArea,
  CountryLeaf,
  IdReference,
  JobPostingLeaf,
  MonetaryAmountLeaf,
  Organization,
  OrganizationLeaf,
  Place,
  PlaceLeaf,
  PostalAddressLeaf,
  QuantitativeValueLeaf,
  WithContext,
} from 'schema-dts';
import { node, type OneOf, type OneOrMany, type Properties, type Subtype } from './node';

type AddressInput = Properties<
  PostalAddressLeaf,
  { '@type'?: 'PostalAddress'; addressCountry: string }
>;

interface Workplace {
  jobLocation: OneOrMany<Properties<PlaceLeaf, Subtype<Place> & { address: AddressInput }>>;
  /** Where those who work remotely may live. Goes with `jobLocationType: 'TELECOMMUTE'`. */
  applicantLocationRequirements: OneOrMany<
    Properties<CountryLeaf, Subtype<AdministrativeArea> & { name: string }>
  >;
}

type SalaryInput = Properties<
  MonetaryAmountLeaf,
  {
    '@type'?: 'MonetaryAmount';
    value?: number | Properties<QuantitativeValueLeaf, { '@type'?: 'QuantitativeValue' }>;
  }
>;

type JobPostingInput = Properties<
  JobPostingLeaf,
  Partial<Workplace> & {
    title: string;
    /** The whole description, as HTML. */
    description: string;
    datePosted: string | Date;
    hiringOrganization:
      | string
      | IdReference
      | Properties<OrganizationLeaf, Subtype<Organization> & { name: string }>
      | WithContext<Exclude<Organization, string>>;
    baseSalary?: SalaryInput;
  }
> &
  OneOf<Workplace>;

/** Creates `JobPosting` JSON-LD. Requires `jobLocation` or `applicantLocationRequirements`. */
export function jobPostingSchema(job: JobPostingInput): WithContext<JobPostingLeaf> {
  return node('JobPosting', job, {
    applicantLocationRequirements: 'Country',
    baseSalary: 'MonetaryAmount',
    hiringOrganization: 'Organization',
    jobLocation: 'Place',
    value: 'QuantitativeValue',
  });
}
